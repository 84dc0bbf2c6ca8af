using SbmlTools.Model;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>
/// Reads the bounds, objectives and constraints of flux balance analysis. A bound has three forms: a
/// parameter that the reaction names (fbc 2 and 3), an entry in a list (fbc 1), and a parameter of the
/// kinetic law (COBRA before fbc). Where a file has several, the newest counts.
/// </summary>
internal sealed class FluxReader(ElementReader elements)
{
    /// <summary>
    /// The id for an objective that the file gives only as coefficients. cobrapy uses the same.
    /// </summary>
    private const string UnnamedObjective = "obj";

    private readonly XmlCursor xml = elements.Xml;
    private readonly Network model = elements.Model;
    private readonly List<NamedBounds> namedBounds = [];
    private readonly List<ListedBound> listedBounds = [];
    private readonly List<FluxTerm> termsInKineticLaws = [];

    private readonly record struct NamedBounds(SbmlReaction Reaction, string? Lower, string? Upper);

    private sealed record ListedBound(string? ReactionId, string? Operation, double? Value);

    /// <summary>Reads the attributes of the current element, which is the reaction.</summary>
    public void ReadBoundsOf(SbmlReaction reaction)
    {
        var lower = xml.Token("lowerFluxBound");
        var upper = xml.Token("upperFluxBound");
        if (lower is not null || upper is not null)
            namedBounds.Add(new NamedBounds(reaction, lower, upper));
    }

    public void UseLocalParameters(SbmlReaction reaction)
    {
        foreach (var parameter in reaction.LocalParameters)
        {
            if (parameter.Id == "LOWER_BOUND")
                reaction.LowerBound = parameter.Value;
            else if (parameter.Id == "UPPER_BOUND")
                reaction.UpperBound = parameter.Value;
            else if (parameter is { Id: "OBJECTIVE_COEFFICIENT", Value: { } coefficient and not 0 })
                termsInKineticLaws.Add(new FluxTerm(Numbers.Exact(coefficient), [reaction.Id]));
        }
    }

    /// <summary>False if the model's child is not one of these lists.</summary>
    public bool TryRead(string name)
    {
        switch (name)
        {
            case "listOfFluxBounds":
                xml.ReadEach("fluxBound", ReadListedBound);
                return true;
            case "listOfObjectives":
                var activeId = xml.Token("activeObjective");
                xml.ReadEach("objective", () => ReadObjective(activeId));
                return true;
            case "listOfUserDefinedConstraints":
                xml.ReadEach("userDefinedConstraint", ReadConstraint);
                return true;
            default:
                return false;
        }
    }

    /// <summary>Call it when the whole model has been read.</summary>
    /// <param name="variables">The ids of the parameters whose values a formula sets.</param>
    public void Finish(HashSet<string> variables)
    {
        ApplyListedBounds();
        ApplyNamedBounds(variables);
        if (model.Objectives.Count == 0 && termsInKineticLaws.Count > 0)
        {
            var objective = new SbmlObjective(model.Source)
            {
                Id = UnnamedObjective,
                Type = "Maximize",
                Active = true,
            };
            objective.Terms.AddRange(termsInKineticLaws);
            model.Objectives.Add(objective);
        }
        if (model.Objectives.Find(objective => objective.Active) is { } active)
            ApplyCoefficients(active);
    }

    private void ReadListedBound()
    {
        elements.KeepId();
        listedBounds.Add(new ListedBound(xml.Token("reaction"), xml.Token("operation"), xml.Number("value")));
    }

    private void ReadObjective(string? activeId)
    {
        var objective = elements.Identify(new SbmlObjective(model.Source));
        objective.Type = elements.ReadWord("type");
        objective.Active = objective.Id == activeId;
        model.Objectives.Add(objective);

        // Early drafts of the package gave the list another name.
        foreach (var _ in elements.PartsOf(objective))
            xml.AddEach("fluxObjective", objective.Terms, _ => ReadTerm("reaction"));
    }

    private void ReadConstraint()
    {
        var constraint = elements.Identify(new SbmlRule(model.Source, RuleKind.Constraint));
        var lower = xml.Token("lowerBound");
        var upper = xml.Token("upperBound");
        List<FluxTerm> terms = [];
        foreach (var _ in elements.PartsOf(constraint))
            xml.AddEach("userDefinedConstraintComponent", terms, _ => ReadTerm("variable"));
        constraint.Maths = new StoredFormula($"{lower} <= {FluxTerm.Sum(terms)} <= {upper}");
        model.Rules.Add(constraint);
    }

    private FluxTerm ReadTerm(string fluxAttribute)
    {
        elements.KeepId();
        var coefficient = xml.Token("coefficient") ?? "1";
        if (Numbers.TryParse(coefficient, out var number))
            coefficient = Numbers.Exact(number);

        var flux = xml.Token(fluxAttribute) ?? "";
        var secondFlux = xml.Token(fluxAttribute + "2");
        var isQuadratic = secondFlux is not null || xml.Token("variableType") == "quadratic";
        return new FluxTerm(coefficient, isQuadratic ? [flux, secondFlux ?? flux] : [flux]);
    }

    /// <summary>All of a reaction's bounds hold at once, so the tightest count.</summary>
    private void ApplyListedBounds()
    {
        foreach (var bounds in listedBounds.GroupBy(bound => bound.ReactionId))
        {
            if (model.Find(bounds.Key) is not SbmlReaction reaction)
                continue;
            var lower = bounds.Where(bound => bound.Operation is "greaterEqual" or "greater" or "equal");
            var upper = bounds.Where(bound => bound.Operation is "lessEqual" or "less" or "equal");
            reaction.LowerBound = lower.Max(bound => bound.Value);
            reaction.UpperBound = upper.Min(bound => bound.Value);
        }
    }

    private void ApplyNamedBounds(HashSet<string> variables)
    {
        if (namedBounds.Count == 0)
            return;

        Dictionary<string, double?> values = [];
        foreach (var parameter in model.Parameters.Where(parameter => !variables.Contains(parameter.Id)))
            values.TryAdd(parameter.Id, parameter.Value);
        foreach (var (reaction, lower, upper) in namedBounds)
        {
            reaction.LowerBound = values.GetValueOrDefault(lower ?? "");
            reaction.UpperBound = values.GetValueOrDefault(upper ?? "");
        }
    }

    private void ApplyCoefficients(SbmlObjective objective)
    {
        Dictionary<string, double> coefficients = [];
        foreach (var term in objective.Terms)
        {
            if (term.Factors is [var flux] && Numbers.TryParse(term.Coefficient, out var coefficient))
                coefficients[flux] = coefficients.GetValueOrDefault(flux) + coefficient;
        }
        foreach (var reaction in model.Reactions)
            reaction.ObjectiveCoefficient = coefficients.GetValueOrDefault(reaction.Id);
    }
}
