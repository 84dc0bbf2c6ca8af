namespace SbmlTools.Model;

/// <summary>Users see these names.</summary>
internal enum RuleKind
{
    AssignmentRule,
    RateRule,
    AlgebraicRule,
    InitialAssignment,
    Constraint,
    FunctionDefinition,
}
