namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>A child that an element may have.</summary>
/// <param name="Tag">Its name in the file.</param>
/// <param name="RepeatRule">The rule against a second one. Null if it may repeat.</param>
internal sealed record ChildSchema(string Tag, int? RepeatRule)
{
    /// <summary>The name of its <see cref="ElementSchema"/>.</summary>
    public string Element { get; init; } = Tag;

    /// <summary>The short name of the package that defines it. Null for SBML core.</summary>
    public string? Package { get; init; }

    public Specifications AllowedIn { get; init; } = Specifications.AllLevels;
    public Specifications RequiredIn { get; init; }
    public int MissingRule { get; init; }

    public static ChildSchema One(string tag, int repeatRule = GeneralRules.AgainstSchema) =>
        new(tag, repeatRule);

    public static ChildSchema Many(string tag) => new(tag, RepeatRule: null);

    /// <summary>Only Level 3 Version 1 insists on the formula of every element that can have one.</summary>
    public static ChildSchema Formula(int rule) => One("math", rule).Required(rule, Specifications.L3V1);

    public ChildSchema In(Specifications specifications) => this with { AllowedIn = specifications };

    public ChildSchema Required(int rule, Specifications specifications = Specifications.AllLevels) =>
        this with
        {
            RequiredIn = specifications,
            MissingRule = rule,
        };

    public ChildSchema KnownAs(string element) => this with { Element = element };
}
