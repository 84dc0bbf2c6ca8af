using SbmlTools.Diagnostics;

namespace SbmlTools.Formats.Sbml.Rules;

internal enum ValueSyntax
{
    Text,
    Id,
    MetaId,
    SboTerm,
    Number,
    Integer,
    Flag,
    Word,
    ChemicalFormula,
}

/// <summary>The rule that a reference must lead to one of some elements. None means any element.</summary>
internal sealed record Target(int Rule, string[] Elements, DiagnosticCode? Code = null);

/// <summary>An attribute that an element may have. The rule is the one on the syntax of its value.</summary>
internal sealed record AttributeSchema(string Name, ValueSyntax Syntax = ValueSyntax.Text, int Rule = 0)
{
    /// <summary>The name by which checks ask for the value, which is the one that Level 3 has.</summary>
    public string Key { get; init; } = Name;

    /// <summary>The short name of the package that defines it. Null for SBML core.</summary>
    public string? Package { get; init; }

    public Specifications AllowedIn { get; init; } = Specifications.AllLevels;
    public Specifications RequiredIn { get; init; }

    /// <summary>The rule that asks for it, if that is not its element's rule on attributes.</summary>
    public int? MissingRule { get; init; }

    /// <summary>The rule against an empty value. Without one, an empty value is as good as none.</summary>
    public int? EmptyRule { get; init; }

    public string[] Words { get; init; } = [];
    public Target? Target { get; init; }

    /// <summary>Whether it names a unit, which is a base unit or a definition.</summary>
    public bool IsUnit { get; init; }

    public static AttributeSchema AnyText(string name) => new(name);

    public static AttributeSchema Id(string name, int rule = GeneralRules.IdSyntax) =>
        new(name, ValueSyntax.Id, rule) { EmptyRule = GeneralRules.AgainstSchema };

    public static AttributeSchema Unit(string name) => Id(name, 10311) with { IsUnit = true };

    public static AttributeSchema Number(string name, int rule = GeneralRules.WrongType) =>
        new(name, ValueSyntax.Number, rule);

    public static AttributeSchema Integer(string name, int rule = GeneralRules.WrongType) =>
        new(name, ValueSyntax.Integer, rule);

    public static AttributeSchema Flag(string name, int rule = GeneralRules.WrongType) =>
        new(name, ValueSyntax.Flag, rule);

    public static AttributeSchema Word(string name, int rule, params string[] words) =>
        new(name, ValueSyntax.Word, rule) { Words = words, EmptyRule = GeneralRules.AgainstSchema };

    public AttributeSchema In(Specifications specifications) => this with { AllowedIn = specifications };

    public AttributeSchema Required(
        Specifications specifications = Specifications.AllLevels,
        int? rule = null
    ) => this with { RequiredIn = specifications, MissingRule = rule };

    public AttributeSchema KnownAs(string key) => this with { Key = key };

    public AttributeSchema NotEmpty(int rule = GeneralRules.AgainstSchema) => this with { EmptyRule = rule };

    public AttributeSchema MayBeEmpty() => this with { EmptyRule = null };

    public AttributeSchema To(int rule, params string[] elements) =>
        this with
        {
            Target = new Target(rule, elements),
        };

    /// <summary>A reference whose breach has a named code.</summary>
    public AttributeSchema To(int rule, string element, DiagnosticCode code) =>
        this with
        {
            Target = new Target(rule, [element], code),
        };
}
