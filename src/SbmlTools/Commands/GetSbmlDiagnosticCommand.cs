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
        return Emit(
            Findings(input)
                .Where(d => (Severity?.Contains(d.TypedSeverity) ?? true) && wanted.Matches(d.Code))
        );
    }
}
