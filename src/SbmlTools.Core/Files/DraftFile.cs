using SbmlTools.Compatibility;

namespace SbmlTools.Files;

/// <summary>A file's next content, kept beside it under a hidden name until it is committed.</summary>
internal sealed class DraftFile(string path) : IDisposable
{
    private string? target;
    private string? draft;

    public void Write(Action<Stream> write) =>
        Explained(() =>
        {
            target = Runtime.FollowLink(Path.GetFullPath(path));
            draft = Path.Combine(Path.GetDirectoryName(target) ?? "", $".{Guid.NewGuid():N}.tmp");
            using var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write);
            write(stream);
        });

    /// <summary>Puts what was written in the file's place, in one step.</summary>
    public void Commit() => Explained(() => Runtime.ReplaceFile(draft!, target!));

    public void Dispose()
    {
        if (File.Exists(draft))
            File.Delete(draft);
    }

    private void Explained(Action step)
    {
        try
        {
            step();
        }
        catch (DirectoryNotFoundException e)
        {
            throw Failure("Its folder does not exist.", e);
        }
        catch (Exception e) when (FileFailures.Includes(e))
        {
            throw Failure(draft is null ? e.Message : e.Message.Replace(draft, path), e);
        }
    }

    private SbmlException Failure(string cause, Exception inner) =>
        new(SbmlError.WriteFailed, path, $"The file could not be written. {cause}", inner);
}
