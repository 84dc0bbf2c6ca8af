namespace SbmlTools.Files;

/// <summary>Knows kinds of binary file by their first bytes.</summary>
internal static class FileSignature
{
    public static bool IsGzip(byte[] bytes) => bytes is [0x1F, 0x8B, ..];

    public static bool IsZip(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>An archive without entries starts with its closing record, which has 5 and 6.</summary>
    public static bool IsZipOrEmptyZip(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..];

    /// <summary>The container of Microsoft Office's older formats, such as .xls.</summary>
    public static bool IsCompoundDocument(byte[] bytes) => bytes is [0xD0, 0xCF, ..];
}
