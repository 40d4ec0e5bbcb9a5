namespace Steertune.Internal
{
    using System;
    using System.Collections.Generic;
    using System.Globalization;

    /// <summary>The parts of Java's library that the translated code calls, and that C# 7 lacks.</summary>
    internal static class Support
    {
        internal static float Signum(float value) => value > 0 ? 1 : value < 0 ? -1 : value;

        internal static double Signum(double value) => value > 0 ? 1 : value < 0 ? -1 : value;

        /// <summary>The same in every locale, and with enough digits to read back as the same number.</summary>
        internal static string Text(object value)
        {
            if (value is double number)
            {
                string digits = number.ToString("G15", CultureInfo.InvariantCulture);
                bool exact = double.IsNaN(number) || double.IsInfinity(number) || ParseDouble(digits) == number;
                return exact ? digits : number.ToString("G17", CultureInfo.InvariantCulture);
            }
            return value is bool flag ? flag ? "true" : "false" : Convert.ToString(value, CultureInfo.InvariantCulture);
        }

        /// <summary>Takes only a valid number, so it can fail only for one that is too large.</summary>
        internal static double ParseDouble(string digits) =>
            double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                ? number
                : digits[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;

        internal static string Substring(string text, int from, int to) => text.Substring(from, to - from);

        internal static T Get<T>(Dictionary<string, T> map, string key) where T : class =>
            map.TryGetValue(key, out T value) ? value : null;

        internal static T[] Resized<T>(T[] array, int length)
        {
            var copy = new T[length];
            Array.Copy(array, copy, Math.Min(array.Length, length));
            return copy;
        }

        internal static void Fill<T>(T[] array, T value) => Fill(array, 0, array.Length, value);

        internal static void Fill<T>(T[] array, int from, int to, T value)
        {
            for (int i = from; i < to; i++)
                array[i] = value;
        }
    }
}
