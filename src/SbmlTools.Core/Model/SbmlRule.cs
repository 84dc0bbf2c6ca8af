using SbmlTools.Model;

namespace SbmlTools;

/// <summary>A rule, an initial assignment, a constraint or a function.</summary>
public sealed class SbmlRule : SbmlElement
{
    internal SbmlRule(IModelSource source, RuleKind kind)
        : base(source) => TypedKind = kind;

    /// <summary>
    /// Its own id or, where it has none, its <see cref="Variable"/>. Empty if it has neither.
    /// </summary>
    public override string Id { get; internal set; } = "";

    public override string? Name { get; internal set; }

    /// <summary>
    /// AssignmentRule, RateRule, AlgebraicRule, InitialAssignment, Constraint or FunctionDefinition.
    /// </summary>
    public string Kind => TypedKind.ToString();

    /// <summary>The id of what it sets. Null for an algebraic rule, a constraint and a function.</summary>
    public string? Variable { get; internal set; }

    /// <summary>The mathematics as infix text.</summary>
    public string? Formula => Maths?.Text;

    /// <summary>What a constraint says when it is broken.</summary>
    public string? Message { get; internal set; }

    internal RuleKind TypedKind { get; }
    internal StoredFormula? Maths { get; set; }

    internal override ElementKind ElementKind =>
        TypedKind switch
        {
            RuleKind.InitialAssignment => ElementKind.InitialAssignment,
            RuleKind.Constraint => ElementKind.Constraint,
            RuleKind.FunctionDefinition => ElementKind.FunctionDefinition,
            _ => ElementKind.Rule,
        };

    /// <summary>
    /// An algebraic rule and a constraint are about no one thing, and are known by their text.
    /// </summary>
    internal override string Key =>
        TypedKind is RuleKind.AlgebraicRule or RuleKind.Constraint ? Definition : Variable ?? Id;

    /// <summary>What it states, as text that is the same however the file spells it.</summary>
    internal string Definition =>
        TypedKind == RuleKind.RateRule ? $"d/dt = {Maths?.Canonical}" : Maths?.Canonical ?? "";

    public override string ToString() =>
        TypedKind switch
        {
            RuleKind.AssignmentRule => $"{Variable} = {Formula}",
            RuleKind.RateRule => $"d{Variable}/dt = {Formula}",
            RuleKind.AlgebraicRule => $"0 = {Formula}",
            RuleKind.InitialAssignment => $"{Variable}(0) = {Formula}",
            RuleKind.FunctionDefinition => $"{Id} = {Formula}",
            _ => Formula ?? "",
        };
}
