using System.IO.Compression;
using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;

namespace SbmlTools.Files;

/// <summary>
/// Reads streams into memory. All that one unpacker unpacks counts against one limit on size.
/// </summary>
internal sealed class Unpacker(string? path, CancellationToken cancellation)
{
    private const int BufferLength = 64 * 1024;

    private long totalLength;

    /// <summary>The array is shorter than the length if the stream ends first.</summary>
    public static byte[] ReadUpTo(Stream stream, int length)
    {
        var bytes = Runtime.NewBuffer(length);
        var filled = 0;
        while (filled < length)
        {
            var count = stream.Read(bytes, filled, length - filled);
            if (count == 0)
                break;
            filled += count;
        }
        Array.Resize(ref bytes, filled);
        return bytes;
    }

    /// <summary>Reads a stream that has no length and can be read only once.</summary>
    public static byte[] ReadPipe(Stream pipe, string path)
    {
        using var copy = new MemoryStream();
        var buffer = new byte[BufferLength];
        while (true)
        {
            var count = pipe.Read(buffer, 0, buffer.Length);
            if (count == 0)
                return copy.ToArray();
            if (copy.Length + count > Limits.XmlBytes)
                throw Limits.TooLarge(path);
            copy.Write(buffer, 0, count);
        }
    }

    /// <summary>Bytes that are not gzip are given back as they are.</summary>
    public byte[] Gunzip(byte[] bytes)
    {
        if (!FileSignature.IsGzip(bytes))
            return bytes;
        return Unpack(() => new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress));
    }

    /// <summary>
    /// Measuring first costs a second pass, but a stream without end is refused without holding any of it.
    /// </summary>
    public byte[] Unpack(Func<Stream> open)
    {
        var length = Measure(open);
        using var stream = open();
        return ReadUpTo(stream, length);
    }

    private int Measure(Func<Stream> open)
    {
        using var stream = open();
        var buffer = new byte[BufferLength];
        var lengthBefore = totalLength;
        while (true)
        {
            var count = stream.Read(buffer, 0, buffer.Length);
            if (count == 0)
                return (int)(totalLength - lengthBefore);

            cancellation.ThrowIfCancellationRequested();
            totalLength += count;
            if (totalLength > Limits.XmlBytes)
                throw Limits.TooLarge(path);
        }
    }
}
