namespace Steertune.Internal
{
    using System;
    using System.Collections.Generic;
    using System.Globalization;
    using System.Text;

    /// <summary>Just enough of a JSON reader that a game needs no package for one file.</summary>
    internal sealed class JsonText
    {
        private readonly string text;
        private int at;

        private JsonText(string text)
        {
            this.text = text.TrimStart('\uFEFF');
        }

        /// <summary>Gives dictionaries, arrays, strings, doubles and booleans.</summary>
        public static object Parse(string text)
        {
            var reader = new JsonText(text);
            object value = reader.Value();
            reader.Take("");
            if (reader.at < reader.text.Length)
                throw reader.Broken();
            return value;
        }

        private object Value()
        {
            if (Take("{"))
            {
                var entries = new Dictionary<string, object>();
                Items("}", () =>
                {
                    Expect("\"");
                    string key = Text();
                    Expect(":");
                    entries[key] = Value();
                });
                return entries;
            }
            if (Take("["))
            {
                var items = new List<object>();
                Items("]", () => items.Add(Value()));
                return items.ToArray();
            }
            return Take("\"") ? Text() : Take("true") ? true : Take("false") ? false : (object)Number();
        }

        private void Items(string close, Action item)
        {
            if (Take(close))
                return;
            do
                item();
            while (Take(","));
            Expect(close);
        }

        private string Text()
        {
            var read = new StringBuilder();
            for (char c = Next(); c != '"'; c = Next())
                read.Append(c == '\\' ? Escaped(Next()) : c);
            return read.ToString();
        }

        private char Escaped(char c)
        {
            if (c != 'u')
                return "bfnrt".IndexOf(c) < 0 ? c : "\b\f\n\r\t"["bfnrt".IndexOf(c)];
            var digits = new string(new[] { Next(), Next(), Next(), Next() });
            if (!int.TryParse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out int code))
                throw Broken();
            return (char)code;
        }

        private double Number()
        {
            int start = at;
            while (at < text.Length && "+-.0123456789eE".IndexOf(text[at]) >= 0)
                at++;
            string digits = text.Substring(start, at - start);
            if (!double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
                throw Broken();
            return number;
        }

        private char Next()
        {
            if (at == text.Length)
                throw Broken();
            return text[at++];
        }

        private bool Take(string token)
        {
            while (at < text.Length && text[at] <= ' ')
                at++;
            bool found = string.CompareOrdinal(text, at, token, 0, token.Length) == 0;
            at += found ? token.Length : 0;
            return found;
        }

        private void Expect(string token)
        {
            if (!Take(token))
                throw Broken();
        }

        private ArgumentException Broken()
        {
            int line = text.Substring(0, at).Split('\n').Length;
            return new ArgumentException($"line {line} is not valid JSON; correct it, or export again");
        }
    }
}
