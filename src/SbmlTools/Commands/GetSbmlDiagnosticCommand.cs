using System.Management.Automation;
using SbmlTools.Checking;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Get, "SbmlDiagnostic", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlDiagnostic))]
public sealed class GetSbmlDiagnosticCommand : CheckCommand
{
    [Parameter]
    public DiagnosticSeverity[]? Severity { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(WordCompleter))]
    public string[]? Code { get; set; }

    [Parameter]
    public SwitchParameter Summary { get; set; }

    private protected override Action Prepare(CommandInput input)
    {
        var path = input.Document.Path;
        var emit = Emit(Wanted(Findings(input)));
        return () =>
        {
            OpenReport.TellOfFile(path);
            emit();
        };
    }

    private protected override void OnFailure(SbmlException failure)
    {
        OpenReport.TellOfFailure(failure);
        Emit(Wanted(Unaccepted(failure.Findings)))();
    }

    private IEnumerable<SbmlDiagnostic> Wanted(IEnumerable<SbmlDiagnostic> findings)
    {
        var codes = new Patterns(Code);
        findings = findings.Where(finding => HasCode(finding, codes));
        if (Severity is not null)
            findings = findings.Where(finding => Severity.Contains(finding.TypedSeverity));
        return Summary ? Repeats.Summarize(findings) : Repeats.FloodsLast([.. findings]);
    }
}
