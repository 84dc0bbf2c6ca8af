using System.Management.Automation;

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

    private protected override Action Prepare(CommandInput input)
    {
        var wanted = new Patterns(Code);
        var findings = Findings(input).Where(finding => wanted.Matches(finding.Code));
        if (Severity is not null)
            findings = findings.Where(finding => Severity.Contains(finding.TypedSeverity));
        return Emit(findings);
    }
}
