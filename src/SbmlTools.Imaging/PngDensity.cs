using SbmlTools.Xml;

namespace SbmlTools.Imaging;

/// <summary>Records the resolution in a PNG, which journals look at and Skia does not write.</summary>
internal static class PngDensity
{
    private const int EndOfHeader = 33;

    public static byte[] Set(byte[] png, double dpi)
    {
        var perMetre = BigEndian((uint)Math.Round(dpi / 0.0254));
        byte[] chunk = [(byte)'p', (byte)'H', (byte)'Y', (byte)'s', .. perMetre, .. perMetre, 1];
        return
        [
            .. png.Take(EndOfHeader),
            .. BigEndian((uint)chunk.Length - 4),
            .. chunk,
            .. BigEndian(Crc(chunk)),
            .. png.Skip(EndOfHeader),
        ];
    }

    private static byte[] BigEndian(uint value) =>
        [(byte)(value >> 24), (byte)(value >> 16), (byte)(value >> 8), (byte)value];

    private static uint Crc(byte[] bytes)
    {
        var crc = uint.MaxValue;
        foreach (var value in bytes)
        {
            crc ^= value;
            for (var bit = 0; bit < 8; bit++)
                crc = crc >> 1 ^ (crc & 1) * 0xEDB88320;
        }
        return ~crc;
    }
}
