namespace SbmlTools.Xml;

/// <summary>A run of bytes in a file.</summary>
internal readonly record struct ByteRange(int Start, int End)
{
    public int Length => End - Start;
}
