using System.Management.Automation;
using SbmlTools.Formats;

namespace SbmlTools.Commands;

[Cmdlet(VerbsData.Export, "SbmlDocument", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSbmlDocumentCommand : ExportCommand
{
    private protected override Action Prepare(CommandInput input) =>
        () => Write(input.Document.Origin, OutputNames.StemOf(input.Document), OutputNames.ExtensionOf(input.Document), input.Document.Save);

    /// <summary>Naming a file says that it may go. Naming the folder that the sources are in is more often a slip.</summary>
    private protected override void CheckReplacing(string path, DocumentOrigin origin)
    {
        if (!Force && (DestinationFile is null || origin.Entry is not null) && string.Equals(path, origin.Path, StringComparison.OrdinalIgnoreCase))
            throw new SbmlException(SbmlError.WouldReplaceModel, path, "This is the file that the document came from. Choose another place, or use -Force.");
    }
}
