using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsData.Import, "SbmlDocument", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlDocument))]
public sealed class ImportSbmlDocumentCommand : ReadingCommand
{
    [Parameter(Mandatory = true, ParameterSetName = nameof(Content))]
    [AllowEmptyString]
    public string[]? Content { get; set; }

    protected override void ProcessRecord()
    {
        // Get-Content without -Raw gives lines.
        if (Content is not null)
            AcceptText(string.Join("\n", Content));
        base.ProcessRecord();
    }

    private protected override Action Prepare(CommandInput input) => Emit([input.Document]);
}
