namespace SbmlTools.Formats.LayoutRender.Rules;

internal enum ValueKind
{
    Text,
    Id,
    IdReference,
    MetaIdReference,
    Number,
    Measure,
    Flag,
    Count,
    Word,
}

/// <summary>What an attribute may hold. The code is that of the rule on its value.</summary>
internal sealed record AttributeRule(
    string Name,
    ValueKind Kind = ValueKind.Text,
    int Code = 0,
    bool IsRequired = false
)
{
    public string[] Words { get; init; } = [];

    /// <summary>Null unless the attribute is a reference.</summary>
    public ReferenceTarget? Target { get; init; }

    public AttributeRule Required() => this with { IsRequired = true };
}

/// <summary>
/// The rule that says a reference must lead somewhere, and the elements it may lead to. None means any.
/// </summary>
internal sealed record ReferenceTarget(int Code, string[] Elements);

/// <summary>The three rules on a package's <c>required</c> flag, which must be false.</summary>
internal sealed record RequiredFlagCodes(int Missing, int NotBoolean, int IsTrue);

/// <summary>A child that an element may have: once, unless it is the item of a list.</summary>
internal sealed record ChildRule(string Name, ElementRule Rule, bool IsRequired = false, int? Code = null);

/// <summary>
/// What an element of the two packages may hold. libSBML has three rules for each:
/// on unknown attributes of SBML core, on the package's own attributes, and on children.
/// </summary>
internal sealed class ElementRule(int coreCode, int attributeCode, int childCode)
{
    public int CoreCode => coreCode;
    public int AttributeCode => attributeCode;
    public int ChildCode => childCode;
    public AttributeRule[] Attributes { get; init; } = [];
    public List<ChildRule> Children { get; init; } = [];

    /// <summary>Whether children may repeat.</summary>
    public bool IsList { get; init; }

    public int? EmptyCode { get; init; }

    /// <summary>The rule against a metaidRef and a plain reference that name different things.</summary>
    public int? ConflictCode { get; init; }

    /// <summary>For an element whose kind is given by xsi:type, the rule for each kind.</summary>
    public Dictionary<string, ElementRule>? Kinds { get; private init; }

    /// <summary>An element that has no rules but those of its kind.</summary>
    public static ElementRule OneOf(params (string Type, ElementRule Rule)[] kinds) =>
        new(coreCode: 0, attributeCode: 0, childCode: 0)
        {
            Kinds = kinds.ToDictionary(kind => kind.Type, kind => kind.Rule),
        };

    // Loops, since a closure for each attribute of a large file is most of what checking would allocate.
    public int IndexOfAttribute(string name)
    {
        var index = Attributes.Length - 1;
        while (index >= 0 && Attributes[index].Name != name)
            index--;
        return index;
    }

    public ChildRule? FindChild(string name)
    {
        foreach (var child in Children)
        {
            if (child.Name == name)
                return child;
        }
        return null;
    }
}
