namespace SbmlTools;

public enum SbmlTheme
{
    Original,
    Grayscale,
    Dark,
}

/// <summary>How chosen elements are to look. Null leaves a property as it is.</summary>
public sealed class SbmlHighlight
{
    public string? Fill { get; set; }
    public string? Stroke { get; set; }
    public double? StrokeWidth { get; set; }
    public double? FontSize { get; set; }
}
