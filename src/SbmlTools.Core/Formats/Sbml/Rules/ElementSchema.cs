namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>A rule that only some specifications have.</summary>
internal sealed record ScopedRule(int Rule, Specifications In = Specifications.AllLevels);

/// <summary>What an element may hold, and the rules that say so.</summary>
/// <param name="Name">Its name in Level 3, by which the checks know it in every level.</param>
/// <param name="AttributeRule">The rule on which of its own attributes it may and must have.</param>
internal sealed record ElementSchema(string Name, int AttributeRule = GeneralRules.AgainstSchema)
{
    /// <summary>The short name of the package that defines it. Null for SBML core.</summary>
    public string? Package { get; init; }

    public AttributeSchema[] Attributes { get; init; } = [];

    /// <summary>In the order that Levels 1 and 2 insist on.</summary>
    public ChildSchema[] Children { get; init; } = [];

    /// <summary>For an element of a package, the rule against unknown attributes without a prefix.</summary>
    public int? CoreAttributeRule { get; init; }

    public int UnknownChildRule { get; init; } = GeneralRules.UnknownElement;
    public int? OrderRule { get; init; }

    /// <summary>The rules against having no children but notes and annotation.</summary>
    public ScopedRule[] EmptyRules { get; init; } = [];

    public Specifications SboTermIn { get; init; } = Specifications.SinceL2V3;

    /// <summary>Whether libSBML lets it hold an unknown element of another namespace.</summary>
    public bool PassesOverForeignChildren =>
        Package is null && Name is not ("listOfReactants" or "listOfProducts" or "listOfModifiers");

    /// <summary>The indexes of the attributes that it must have. <see cref="Schema"/> fills them in.</summary>
    public int[] RequiredAttributes { get; init; } = [];

    /// <summary>What packages add to it. Each has the rule on that package's attributes here.</summary>
    public ElementSchema[] Extensions { get; init; } = [];

    /// <summary>A list of a package, which libSBML does not let be empty.</summary>
    public static ElementSchema PackageList(string name, int attributeRule, string item) =>
        new(name, attributeRule)
        {
            Children = [ChildSchema.Many(item)],
            EmptyRules = [new(GeneralRules.AgainstSchema)],
        };

    public bool Allows(string key) => Array.Exists(Attributes, attribute => attribute.Key == key);

    // A loop, since this is asked for every element of a file.
    public int IndexOfChild(string tag, string? package)
    {
        for (var i = 0; i < Children.Length; i++)
        {
            if (Children[i].Tag == tag && Children[i].Package == package)
                return i;
        }
        return -1;
    }
}
