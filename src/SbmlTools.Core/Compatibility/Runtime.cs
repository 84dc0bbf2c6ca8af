using System.Text;

namespace SbmlTools.Compatibility;

/// <summary>Services that .NET 8 and .NET Framework offer in different ways.</summary>
internal static class Runtime
{
    public static Encoding? FindEncoding(string name)
    {
#if NET
        if (CodePagesEncodingProvider.Instance.GetEncoding(name) is { } codePage)
            return codePage;
#endif
        try
        {
            return Encoding.GetEncoding(name);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>An array that is about to be filled, and so need not be cleared.</summary>
    public static byte[] NewBuffer(int length) =>
#if NET
        GC.AllocateUninitializedArray<byte>(length);
#else
        new byte[length];
#endif

    /// <summary>
    /// An array of at least a length, with any content. .NET Framework has no pool to take it from.
    /// </summary>
    public static byte[] Borrow(int length) =>
#if NET
        System.Buffers.ArrayPool<byte>.Shared.Rent(length);
#else
        new byte[length];
#endif

    public static void GiveBack(byte[] borrowed)
    {
#if NET
        System.Buffers.ArrayPool<byte>.Shared.Return(borrowed);
#endif
    }

    public static byte[] Sha256(byte[] bytes)
    {
#if NET
        return System.Security.Cryptography.SHA256.HashData(bytes);
#else
        using var hash = System.Security.Cryptography.SHA256.Create();
        return hash.ComputeHash(bytes);
#endif
    }

    public static bool IsValidUtf8(byte[] bytes)
    {
#if NET
        return System.Text.Unicode.Utf8.IsValid(bytes);
#else
        try
        {
            new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true).GetCharCount(
                bytes
            );
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
#endif
    }

    /// <summary>
    /// Puts a finished file in another's place in one step, with the old file's permissions.
    /// </summary>
    public static void ReplaceFile(string source, string destination)
    {
#if NET
        if (!OperatingSystem.IsWindows() && File.Exists(destination))
            File.SetUnixFileMode(source, File.GetUnixFileMode(destination));
        File.Move(source, destination, overwrite: true);
#else
        if (File.Exists(destination))
            File.Replace(source, destination, destinationBackupFileName: null);
        else
            File.Move(source, destination);
#endif
    }

    /// <summary>
    /// The file that a symbolic link leads to. .NET Framework cannot tell, and gives the link itself.
    /// </summary>
    public static string FollowLink(string path)
    {
#if NET
        if (new FileInfo(path) is { LinkTarget: not null } link)
            return link.ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? path;
#endif
        return path;
    }

    /// <summary>
    /// One spelling for a file, through whatever links its folders are reached. .NET Framework cannot follow
    /// them.
    /// </summary>
    public static string RealPath(string path)
    {
#if NET
        const int MostLinks = 40;
        var rest = "";
        var at = path;
        var links = 0;
        while (links < MostLinks && Path.GetDirectoryName(at) is { } folder)
        {
            if (new FileInfo(at).LinkTarget is { } target)
            {
                at = Path.TrimEndingDirectorySeparator(Path.GetFullPath(target, folder));
                links++;
                continue;
            }
            rest = Path.Combine(Path.GetFileName(at), rest);
            at = folder;
        }
        return Path.Combine(at, rest);
#else
        return path;
#endif
    }
}
