using System.Text;
using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;
using SbmlTools.Text;

namespace SbmlTools.Pictures;

/// <summary>
/// Text that is built as the bytes of its file, in a borrowed buffer. Large arrays that are made and dropped
/// set off full garbage collections, which stop every thread.
/// </summary>
internal sealed class Utf8Text : IDisposable
{
    private const int FirstCapacity = 4096;
    private const long MostBytesPerCharacter = 3;

    private byte[] bytes = Runtime.Borrow(FirstCapacity);
    private int length;

    /// <summary>Appends an ASCII character.</summary>
    public Utf8Text Append(char character)
    {
        Reserve(1);
        bytes[length++] = (byte)character;
        return this;
    }

    public Utf8Text Append(string text) => Append(text, 0, text.Length);

    public Utf8Text Append(string text, int start, int end)
    {
        Reserve(MostBytesPerCharacter * (end - start));

        // Most text is ASCII, which is copied without the encoder.
        var into = bytes;
        var at = length;
        while (start < end && text[start] < 0x80)
            into[at++] = (byte)text[start++];
        if (start < end)
            at += Encoding.UTF8.GetBytes(text, start, end - start, into, at);
        length = at;
        return this;
    }

    public Utf8Text AppendNumber(double value, int decimals = 2)
    {
        Reserve(Numbers.LongestShort);
        length = Numbers.WriteShort(value, decimals, bytes, length);
        return this;
    }

    public Utf8Text Prepend(Utf8Text head)
    {
        Reserve(head.length);
        Buffer.BlockCopy(bytes, 0, bytes, head.length, length);
        Buffer.BlockCopy(head.bytes, 0, bytes, 0, head.length);
        length += head.length;
        return this;
    }

    public void WriteTo(Stream stream) => stream.Write(bytes, 0, length);

    public override string ToString() => Encoding.UTF8.GetString(bytes, 0, length);

    public void Dispose()
    {
        Runtime.GiveBack(bytes);
        bytes = [];
        length = 0;
    }

    private void Reserve(long more)
    {
        if (length + more > bytes.Length)
            Grow(length + more);
    }

    private void Grow(long needed)
    {
        if (needed > Limits.XmlBytes)
        {
            throw new SbmlException(
                SbmlError.LimitExceeded,
                path: null,
                "The picture would be larger than the limit of 1 GiB of XML."
            );
        }
        var larger = Runtime.Borrow((int)Math.Min(Math.Max(needed, 2L * bytes.Length), Limits.XmlBytes));
        Buffer.BlockCopy(bytes, 0, larger, 0, length);
        Runtime.GiveBack(bytes);
        bytes = larger;
    }
}
