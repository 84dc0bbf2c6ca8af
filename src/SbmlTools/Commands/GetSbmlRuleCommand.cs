using System.Management.Automation;
using SbmlTools.Model;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Get, "SbmlRule", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlRule))]
public sealed class GetSbmlRuleCommand : ElementCommand
{
    [Parameter]
    [ValidateSet(
        nameof(RuleKind.AssignmentRule),
        nameof(RuleKind.RateRule),
        nameof(RuleKind.AlgebraicRule),
        nameof(RuleKind.InitialAssignment),
        nameof(RuleKind.Constraint),
        nameof(RuleKind.FunctionDefinition)
    )]
    public string[]? Kind { get; set; }

    private protected override Action Prepare(CommandInput input)
    {
        var kinds = new Patterns(Kind);
        var search = new ElementSearch();
        var rules = Found(input.Document.Rules, "rule", search);
        return Emit(input, search, rules.Where(rule => kinds.Matches(rule.Kind)));
    }
}
