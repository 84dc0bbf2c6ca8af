using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>
/// Reads the mathematics of a model besides its reactions: rules, events, functions and units.
/// </summary>
internal sealed class MathsReader(ElementReader elements)
{
    /// <summary>The attributes that name what a rule sets, from Level 3 back to Level 1.</summary>
    private static readonly string[] VariableAttributes =
    [
        "variable",
        "symbol",
        "compartment",
        "specie",
        "species",
    ];

    private readonly XmlCursor xml = elements.Xml;
    private readonly Network model = elements.Model;

    /// <summary>False if the model's child is not one of these lists.</summary>
    public bool TryRead(string name)
    {
        switch (name)
        {
            case "listOfRules"
            or "listOfInitialAssignments"
            or "listOfConstraints"
            or "listOfFunctionDefinitions":
                ReadRules();
                return true;
            case "listOfEvents":
                xml.ReadEach("event", ReadEvent);
                return true;
            case "listOfUnitDefinitions":
                xml.ReadEach("unitDefinition", ReadUnitDefinition);
                return true;
            default:
                return false;
        }
    }

    /// <summary>The ids of the things whose values a rule, an initial assignment or an event sets.</summary>
    public HashSet<string> ListVariables()
    {
        var ofEvents = model
            .Events.SelectMany(one => one.Assignments)
            .Select(assignment => assignment.Variable);
        return [.. model.Rules.Select(rule => rule.Variable).OfType<string>(), .. ofEvents];
    }

    private void ReadRules()
    {
        foreach (var name in xml.Children())
        {
            if (KindOf(name) is { } kind)
                model.Rules.Add(ReadRule(kind));
        }
    }

    private RuleKind? KindOf(string name) =>
        name switch
        {
            "assignmentRule" => RuleKind.AssignmentRule,
            "rateRule" => RuleKind.RateRule,
            "algebraicRule" => RuleKind.AlgebraicRule,
            "initialAssignment" => RuleKind.InitialAssignment,
            "constraint" => RuleKind.Constraint,
            "functionDefinition" => RuleKind.FunctionDefinition,
            "parameterRule"
            or "compartmentVolumeRule"
            or "speciesConcentrationRule"
            or "specieConcentrationRule" => xml.Token("type") == "rate"
                ? RuleKind.RateRule
                : RuleKind.AssignmentRule,
            _ => null,
        };

    private SbmlRule ReadRule(RuleKind kind)
    {
        var rule = elements.Identify(new SbmlRule(model.Source, kind));
        if (kind is RuleKind.AssignmentRule or RuleKind.RateRule or RuleKind.InitialAssignment)
            ReadVariable(rule);
        if (xml.Token("formula") is { } text)
            rule.Maths = new StoredFormula(text);

        foreach (var name in elements.PartsOf(rule))
        {
            if (name == "math")
                rule.Maths = elements.Formula();
            else if (name == "message")
                rule.Message = NotesReader.Read(xml);
        }
        return rule;
    }

    private void ReadVariable(SbmlRule rule)
    {
        rule.Variable = VariableAttributes.Select(xml.Token).FirstOrDefault(id => id is not null);
        if (xml.Name == "parameterRule")
        {
            // Its name is that of the parameter.
            rule.Variable = rule.Name?.Trim();
            rule.Name = null;
        }
        if (rule.Id.Length == 0)
            rule.Id = rule.Variable ?? "";
    }

    private void ReadEvent()
    {
        var sbmlEvent = elements.Identify(new SbmlEvent(model.Source));
        sbmlEvent.UseValuesFromTriggerTime = xml.Flag("useValuesFromTriggerTime") ?? true;
        model.Events.Add(sbmlEvent);
        foreach (var name in elements.PartsOf(sbmlEvent))
        {
            if (name == "trigger")
                ReadTrigger(sbmlEvent);
            else if (name == "delay")
                sbmlEvent.DelayMaths = elements.ReadInnerFormula();
            else if (name == "priority")
                sbmlEvent.PriorityMaths = elements.ReadInnerFormula();
            else if (name == "listOfEventAssignments")
                sbmlEvent.Assignments = ReadAssignments();
        }
    }

    private void ReadTrigger(SbmlEvent sbmlEvent)
    {
        sbmlEvent.InitialValue = xml.Flag("initialValue") ?? true;
        sbmlEvent.Persistent = xml.Flag("persistent") ?? true;
        sbmlEvent.TriggerMaths = elements.ReadInnerFormula();
    }

    private SbmlList<SbmlEventAssignment> ReadAssignments()
    {
        List<SbmlEventAssignment> assignments = [];
        xml.AddEach("eventAssignment", assignments, _ =>
            new(xml.Token("variable") ?? "", elements.ReadInnerFormula())
        );
        return assignments.ToSbmlList();
    }

    private void ReadUnitDefinition()
    {
        var unit = elements.Identify(new UnitDefinition(model.Source));
        model.Units.Add(unit);
        foreach (var name in elements.PartsOf(unit))
        {
            if (name == "listOfUnits")
                xml.AddEach("unit", unit.Factors, ReadFactor);
        }
    }

    private static UnitFactor ReadFactor(XmlCursor xml) =>
        new(
            xml.Token("kind"),
            xml.Number("exponent") ?? 1,
            xml.Number("scale") ?? 0,
            xml.Number("multiplier") ?? 1
        );
}
