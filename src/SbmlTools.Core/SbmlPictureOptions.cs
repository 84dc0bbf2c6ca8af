namespace SbmlTools;

public sealed class SbmlPictureOptions
{
    /// <summary>One of the layout's styles. Null takes its first.</summary>
    public SbmlStyle? Style { get; set; }

    /// <summary>
    /// A colour as <c>#RRGGBB</c>, <c>#RRGGBBAA</c> or a common name, or <c>none</c>. Null takes the
    /// style's, or white.
    /// </summary>
    public string? Background { get; set; }
}
