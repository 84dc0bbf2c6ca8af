using System.Management.Automation;

namespace SbmlTools.Commands;

/// <summary>A cmdlet that checks documents.</summary>
public abstract class CheckCommand : ReadingCommand
{
    private protected CheckCommand() { }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(WordCompleter))]
    public string[]? ExcludeCode { get; set; }

    private protected override bool IsHeavy => true;

    private protected override bool IsQuery => true;

    private protected override bool ShowsDiagnostics => true;

    private protected IEnumerable<SbmlDiagnostic> Findings(CommandInput input)
    {
        var excluded = new Patterns(ExcludeCode ?? []);
        return input.Document.Check(Cancellation).Where(d => !excluded.Matches(d.Code));
    }
}
