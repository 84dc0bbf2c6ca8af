using System.Management.Automation;
using SbmlTools.Files;
using SbmlTools.Saving;
using SbmlTools.Text;

namespace SbmlTools.Commands;

/// <summary>
/// A file that is in the way may be an input that has yet to come down the pipeline.
/// Its new content therefore waits in a draft until the pipeline ends and all inputs are known.
/// </summary>
[Cmdlet(
    VerbsData.Export,
    "SbmlDocument",
    DefaultParameterSetName = nameof(Path),
    SupportsShouldProcess = true
)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSbmlDocumentCommand : ExportCommand
{
    /// <summary>
    /// The replacements that wait, and the output of later inputs, which must not overtake theirs.
    /// </summary>
    private readonly Queue<Action> waiting = new();
    private readonly List<DraftFile> drafts = [];

    private protected override Action Prepare(CommandInput input) => () => Export(input.Document);

    private protected override void Conclude()
    {
        while (waiting.Count > 0)
            Attempt(waiting.Dequeue());
    }

    private protected override void CleanUp()
    {
        if (drafts.Count == 0)
            return;
        var unwritten = Plural.Count(drafts.Count, "existing file");
        drafts.ForEach(draft => draft.Dispose());
        drafts.Clear();

        // The pipeline's own streams are closed by now.
        Host.UI?.WriteWarningLine(
            $"The pipeline ended early, so Export-SbmlDocument did not replace {unwritten}."
        );
    }

    private void Export(SbmlDocument document)
    {
        var stem = OutputNames.StemOf(document);
        var extension = OutputNames.ExtensionOf(document);
        var wanted = WantedPath(stem, extension);
        if (!Force && Batch.IsSameFile(wanted, document.Path) && !IsSavingInPlace(document))
        {
            KeepSource(document, wanted);
            return;
        }

        var path = Claim(document.Origin, stem, extension);
        CheckNoClobber(path);
        CheckWritable(path);
        WarnOfExtension(path, FileKind.Of(document));

        var bytes = DocumentFile.Pack(document.Core, path);
        if (!File.Exists(path) || Holds(path, bytes))
        {
            Write(path, bytes);
            return;
        }

        CheckNotANamesake(path, document);
        var loss = Work.WaitFor(path, () =>
            Replacement.DescribeLoss(path, document.Core, bytes, Cancellation)
        );
        if (MayBeAnotherInput(path, document))
        {
            WriteAtTheEnd(path, bytes, loss);
            return;
        }
        WarnOfLoss(path, loss);
        Write(path, bytes);
    }

    /// <summary>
    /// Naming a file says that it may go. Naming the folder or the archive that it is in is more often a
    /// slip.
    /// </summary>
    private bool IsSavingInPlace(SbmlDocument document) =>
        DestinationFile is not null && document.ArchiveEntry is null;

    private void KeepSource(SbmlDocument document, string path)
    {
        CheckNoClobber(path);

        // A conversion that is run again meets its own results, and has nothing to change in them.
        if (!document.Origin.IsDerived || !Holds(path, DocumentFile.Pack(document.Core, path)))
        {
            throw new SbmlException(
                SbmlError.WouldReplaceModel,
                path,
                "This is the file that the document came from. Choose another place, or use -Force."
            );
        }
        PassOnInOrder(path);
    }

    /// <summary>
    /// A loop gives each file a pipeline of its own, which cannot know the other inputs beside it.
    /// </summary>
    private void CheckNotANamesake(string path, SbmlDocument document)
    {
        if (Force || DestinationFile is not null || !IsBesideSource(path, document))
            return;
        if (Work.WaitFor(path, () => Replacement.IsAnotherModel(path, document.Core, Cancellation)))
        {
            var cause =
                $"This file holds another model than '{document.Path}' beside it. "
                + "Choose another place, or use -Force.";
            throw new SbmlException(SbmlError.WouldReplaceModel, path, cause);
        }
    }

    private static bool IsBesideSource(string path, SbmlDocument document) =>
        Batch.IsSameFile(FolderOf(path), FolderOf(document.Path));

    private bool MayBeAnotherInput(string path, SbmlDocument document)
    {
        if (Batch.IsSameFile(path, document.Path))
            return false;
        if (!Force)
            return true;

        // Even with -Force, a batch that is written into its own folder has to read each file before it goes.
        return Batch.HasInput(path) || IsBesideSource(path, document);
    }

    private void Write(string path, byte[] bytes)
    {
        if (!ShouldProcess(path, "Write"))
            return;
        Save(path, target => AtomicFile.Write(target, bytes));
        PassOnInOrder(path);
    }

    private void WriteAtTheEnd(string path, byte[] bytes, string? loss)
    {
        CheckNotAnInput(path);
        if (!ShouldProcess(path, "Write"))
        {
            WarnOfLoss(path, loss);
            return;
        }

        var draft = WriteDraft(path, bytes);
        waiting.Enqueue(() =>
        {
            drafts.Remove(draft);
            using (draft)
            {
                CheckNotAnInput(path);
                WarnOfLoss(path, loss);
                Save(path, _ => draft.Commit());
            }
            PassOn(path);
        });
    }

    private DraftFile WriteDraft(string path, byte[] bytes)
    {
        var draft = new DraftFile(path);
        try
        {
            draft.Write(stream => stream.Write(bytes, 0, bytes.Length));
        }
        catch (SbmlException)
        {
            draft.Dispose();
            throw;
        }
        drafts.Add(draft);
        return draft;
    }

    private void PassOnInOrder(string path)
    {
        if (waiting.Count == 0)
            PassOn(path);
        else
            waiting.Enqueue(() => PassOn(path));
    }

    private void WarnOfLoss(string path, string? loss)
    {
        if (loss is not null)
            WriteWarning($"{path}: {loss}");
    }

    private static string? FolderOf(string? path) => System.IO.Path.GetDirectoryName(path);

    private static bool Holds(string path, byte[] bytes)
    {
        try
        {
            return new FileInfo(path).Length == bytes.Length && File.ReadAllBytes(path).SequenceEqual(bytes);
        }
        catch (Exception e) when (FileFailures.Includes(e))
        {
            return false;
        }
    }
}
