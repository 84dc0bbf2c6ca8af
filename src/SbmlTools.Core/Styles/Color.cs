using System.Globalization;

namespace SbmlTools.Styles;

internal readonly record struct Color(byte R, byte G, byte B, byte A = Color.Opaque)
{
    public const byte Opaque = 255;

    /// <summary>On a scale to 255, the brightness below which a colour is dark.</summary>
    private const double DarkBrightness = 110;

    private static readonly Dictionary<string, string> Named = new(StringComparer.OrdinalIgnoreCase)
    {
        ["black"] = "000000",
        ["white"] = "ffffff",
        ["red"] = "ff0000",
        ["green"] = "008000",
        ["blue"] = "0000ff",
        ["yellow"] = "ffff00",
        ["cyan"] = "00ffff",
        ["aqua"] = "00ffff",
        ["magenta"] = "ff00ff",
        ["fuchsia"] = "ff00ff",
        ["gray"] = "808080",
        ["grey"] = "808080",
        ["lightgray"] = "d3d3d3",
        ["lightgrey"] = "d3d3d3",
        ["darkgray"] = "a9a9a9",
        ["silver"] = "c0c0c0",
        ["maroon"] = "800000",
        ["olive"] = "808000",
        ["lime"] = "00ff00",
        ["teal"] = "008080",
        ["navy"] = "000080",
        ["purple"] = "800080",
        ["orange"] = "ffa500",
        ["brown"] = "a52a2a",
        ["pink"] = "ffc0cb",
        ["ivory"] = "fffff0",
        ["lightblue"] = "add8e6",
        ["transparent"] = "ffffff00",
    };

    public static Color Black { get; } = new(0, 0, 0);
    public static Color White { get; } = new(255, 255, 255);
    public static Color Transparent { get; } = new(255, 255, 255, 0);

    public string Rgb => $"#{R:x2}{G:x2}{B:x2}";

    public bool IsDark => A > Opaque / 2 && Brightness < DarkBrightness;

    /// <summary>As the eye sees it, by the weights of ITU-R BT.601.</summary>
    private double Brightness => 0.299 * R + 0.587 * G + 0.114 * B;

    /// <summary>
    /// Reads <c>#RRGGBB</c>, <c>#RRGGBBAA</c> or <c>#RGB</c>, with or without the sign, or a common colour
    /// name.
    /// </summary>
    public static Color? Parse(string? text)
    {
        text = text?.Trim() ?? "";
        var hasSign = text.StartsWith('#');
        var digits = hasSign ? text.Substring(1) : Named.GetValueOrDefault(text, text);
        if (hasSign && digits.Length == 3)
            digits = string.Concat(digits.Select(c => new string(c, 2)));
        if (digits.Length == 6)
            digits += "ff";
        if (ParseEightDigits(digits) is not { } rgba)
            return null;
        return new Color(R: (byte)(rgba >> 24), G: (byte)(rgba >> 16), B: (byte)(rgba >> 8), A: (byte)rgba);
    }

    /// <summary>Reads <c>AARRGGBB</c>, or <c>RRGGBB</c> as opaque.</summary>
    public static Color? ParseArgb(string? text)
    {
        var digits = text?.Trim().TrimStart('#') ?? "";
        var padded = digits.Length switch
        {
            6 => "ff" + digits,
            7 => "0" + digits,
            _ => digits,
        };
        if (ParseEightDigits(padded) is not { } argb)
            return null;
        return new Color(R: (byte)(argb >> 16), G: (byte)(argb >> 8), B: (byte)argb, A: (byte)(argb >> 24));
    }

    /// <summary>The opaque colour that this one gives on white paper.</summary>
    public Color OnWhite() => White.Toward(this with { A = Opaque }, A / (double)Opaque);

    public Color Toward(Color other, double fraction) =>
        new(
            Mix(R, other.R, fraction),
            Mix(G, other.G, fraction),
            Mix(B, other.B, fraction),
            Mix(A, other.A, fraction)
        );

    public string ToArgb() => $"{A:x2}{R:x2}{G:x2}{B:x2}";

    /// <summary>The colour as Render writes it.</summary>
    public override string ToString()
    {
        // The commonest colour needs no new string.
        if (this == Black)
            return "#000000";
        return A == Opaque ? Rgb : $"{Rgb}{A:x2}";
    }

    private static byte Mix(byte from, byte to, double fraction) =>
        (byte)Math.Round(from + (to - from) * fraction, MidpointRounding.AwayFromZero);

    private static uint? ParseEightDigits(string hex)
    {
        if (hex.Length != 8)
            return null;
        var isHex = uint.TryParse(
            hex,
            NumberStyles.AllowHexSpecifier,
            CultureInfo.InvariantCulture,
            out var value
        );
        return isHex ? value : null;
    }
}
