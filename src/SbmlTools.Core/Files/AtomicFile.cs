namespace SbmlTools;

internal static class AtomicFile
{
    public static void Write(string path, byte[] bytes) => Write(path, file => file.Write(bytes, 0, bytes.Length));

    /// <summary>Writes beside the file and then swaps, so that a failure leaves the old file whole.</summary>
    public static void Write(string path, Action<Stream> write)
    {
        string? draft = null;
        try
        {
            var target = Runtime.FollowLink(Path.GetFullPath(path));
            draft = Path.Combine(Path.GetDirectoryName(target) ?? "", $".{Guid.NewGuid():N}.tmp");
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
                write(stream);
            Runtime.ReplaceFile(draft, target);
        }
        catch (Exception e) when (FileFailures.Includes(e))
        {
            var cause = e is DirectoryNotFoundException ? "Its folder does not exist." : draft is null ? e.Message : e.Message.Replace(draft, path);
            throw new SbmlException(SbmlError.WriteFailed, path, $"The file could not be written. {cause}", e);
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }
}

internal static class FileFailures
{
    public static bool Includes(Exception e) => e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;
}
