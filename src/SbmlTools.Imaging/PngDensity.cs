using System.Text;

namespace SbmlTools.Imaging;

/// <summary>
/// Records the resolution in a PNG, which journals look at and Skia does not write. A PNG is a signature
/// and then a series of chunks. The resolution is a pHYs chunk, which is put right after the header chunk.
/// </summary>
internal static class PngDensity
{
    private const int SignatureBytes = 8;
    private const int HeaderChunkBytes = 25;
    private const int EndOfHeader = SignatureBytes + HeaderChunkBytes;

    private const double MetresPerInch = 0.0254;
    private const byte UnitIsMetre = 1;
    private const uint Crc32Polynomial = 0xEDB88320;

    public static byte[] Set(byte[] png, double dpi)
    {
        var pixelsPerMetre = BigEndian((uint)Math.Round(dpi / MetresPerInch));
        // Once across and once down.
        byte[] resolution = [.. pixelsPerMetre, .. pixelsPerMetre, UnitIsMetre];
        var chunk = Chunk("pHYs", resolution);
        return [.. png.Take(EndOfHeader), .. chunk, .. png.Skip(EndOfHeader)];
    }

    private static byte[] Chunk(string type, byte[] data)
    {
        byte[] typeAndData = [.. Encoding.ASCII.GetBytes(type), .. data];
        var length = BigEndian((uint)data.Length);
        var checksum = BigEndian(Crc32(typeAndData));
        return [.. length, .. typeAndData, .. checksum];
    }

    private static byte[] BigEndian(uint value) =>
        [(byte)(value >> 24), (byte)(value >> 16), (byte)(value >> 8), (byte)value];

    private static uint Crc32(byte[] bytes)
    {
        var crc = uint.MaxValue;
        foreach (var value in bytes)
        {
            crc ^= value;
            for (var bit = 0; bit < 8; bit++)
            {
                var isLowBitSet = (crc & 1) != 0;
                crc >>= 1;
                if (isLowBitSet)
                    crc ^= Crc32Polynomial;
            }
        }
        return ~crc;
    }
}
