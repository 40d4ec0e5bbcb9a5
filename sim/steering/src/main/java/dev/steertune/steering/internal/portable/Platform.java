package dev.steertune.steering.internal.portable;

/** Lets one expression differ by language: of {@code Platform.JAVA ? a : b}, only {@code b} is translated. */
@JavaOnly
public final class Platform {
    public static final boolean JAVA = true;

    private Platform() {}
}
