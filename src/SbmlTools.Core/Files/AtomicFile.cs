namespace SbmlTools.Files;

internal static class AtomicFile
{
    public static void Write(string path, byte[] bytes) =>
        Write(path, file => file.Write(bytes, 0, bytes.Length));

    /// <summary>Writes beside the file and then swaps, so that a failure leaves the old file whole.</summary>
    public static void Write(string path, Action<Stream> write)
    {
        using var draft = new DraftFile(path);
        draft.Write(write);
        draft.Commit();
    }
}

internal static class FileFailures
{
    public static bool Includes(Exception e) =>
        e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;
}
