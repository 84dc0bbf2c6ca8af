namespace SbmlTools;

public enum ImageFormat
{
    Png,
    Pdf,
}

/// <summary>The size of a PNG or PDF. A diagram unit is a 96th of an inch.</summary>
public sealed class SbmlImageOptions
{
    public ImageFormat Format { get; set; }

    /// <summary>Enlarges the picture. Null is 1.</summary>
    public double? Scale { get; set; }

    /// <summary>The width in pixels, in place of a scale.</summary>
    public int? Width { get; set; }

    /// <summary>
    /// Pixels to the inch. Without a width, the picture gets more pixels and keeps its size on paper.
    /// </summary>
    public double? Dpi { get; set; }
}
