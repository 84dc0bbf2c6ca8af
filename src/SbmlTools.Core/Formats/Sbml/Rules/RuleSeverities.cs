using static SbmlTools.Formats.Sbml.Rules.Specifications;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// Where each rule binds. One that is not listed is an Error wherever its subject exists. The checks are
/// written once for all levels, and this table silences or softens them.
/// </summary>
internal static class RuleSeverities
{
    private static readonly Scope[] Scopes =
    [
        // Identifiers, notes and annotations
        new([10308, 10311, 10401, 10402], ErrorIn: SinceL2V2),
        new([10403, 10804, 21003, 21006], ErrorIn: LaterLevel2),
        new([10313], ErrorIn: SinceL2V5),
        new([99303], ErrorIn: None, WarningIn: BeforeLevel3),
        // Maths. Level 3 Version 2 lets numbers and truth values stand for each other.
        new([10209, 10210, 10211, 10212, 10213, 10217], ErrorIn: LaterLevel2 | L3V1, WarningIn: L2V1),
        new([10214, 10215, 10216, 10218, 21131, 21212, 99301], ErrorIn: SinceL2V2, WarningIn: L2V1),
        new([10208, 21121], ErrorIn: SinceLevel2),
        new([10219], ErrorIn: SinceL2V4),
        new([10222, 20806, 20911], ErrorIn: L2V5),
        new([20302], ErrorIn: L2V1 | L2V2 | L2V3),
        new([20906], ErrorIn: SinceL2V2),
        new([99106], ErrorIn: Level1 | L2V1),
        new([21001, 21202], ErrorIn: BeforeL3V2),
        // libSBML's own valid test models are overdetermined at times, so that cannot be an Error.
        new([10601], ErrorIn: None, WarningIn: AllLevels),
        // XML itself takes a file that declares no encoding for UTF-8.
        new([1002], ErrorIn: None, WarningIn: AllLevels),
        // What must be there, and in which order
        new([20203, 21101, 21103, 21123, 21203], ErrorIn: BeforeL3V2),
        new([20202, 21002, 21102, 21122, 21205], ErrorIn: BeforeLevel3),
        new([20204], ErrorIn: SinceLevel2),
        new([21206], ErrorIn: L2V4 | L2V5),
        // What lists may hold
        new([20206, 20207, 20208, 20209, 20210, 20211, 20212, 20213, 20214, 20215], ErrorIn: Level3),
        new([20415, 21128, 21223], ErrorIn: Level3),
        // Built-in units
        new([20402, 20405, 20406], ErrorIn: BeforeLevel3),
        new([20403, 20404], ErrorIn: Level2, WarningIn: Level1),
        new([20407], ErrorIn: Level1 | L2V1 | L2V2 | L2V3),
        new([20408], ErrorIn: L2V1 | L2V2 | L2V3),
        // Compartments, species and parameters
        new([20501, 20502, 20503, 20604], ErrorIn: Level2),
        new([20505], ErrorIn: LaterLevel2, WarningIn: Level1 | L2V1),
        new([20506, 21124], ErrorIn: LaterLevel2, WarningIn: L2V1),
        new([20610], ErrorIn: SinceLevel2, WarningIn: Level1),
        new([20903, 20904], ErrorIn: SinceLevel2),
        new([21173], ErrorIn: L3V2, WarningIn: L3V1),
        // Advice of the packages
        new([3010201, 3010202, 3020311], ErrorIn: None, WarningIn: Qual),
    ];

    private static readonly Dictionary<int, Scope> ByRule = Scopes
        .SelectMany(scope => scope.Rules, (scope, rule) => (Rule: rule, Scope: scope))
        .ToDictionary(entry => entry.Rule, entry => entry.Scope);

    /// <summary>Null where the rule does not bind.</summary>
    public static DiagnosticSeverity? Of(int rule, Specifications followed)
    {
        if (!ByRule.TryGetValue(rule, out var scope) || (scope.ErrorIn & followed) != None)
            return DiagnosticSeverity.Error;
        return (scope.WarningIn & followed) != None ? DiagnosticSeverity.Warning : null;
    }

    private sealed record Scope(int[] Rules, Specifications ErrorIn, Specifications WarningIn = None);
}
