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

    /// <summary>For a reference: the rule that says it must lead somewhere, and the elements it may lead to. None means any.</summary>
    public (int Code, string[] Elements)? Target { get; init; }
}

/// <summary>A child that an element may have: once, unless it is the item of a list.</summary>
internal sealed record ChildRule(string Name, ElementRule Rule, bool IsRequired = false, int? Code = null);

/// <summary>
/// What an element of the two packages may hold. libSBML has three rules for each:
/// on unknown attributes of SBML core, on the package's own attributes, and on children.
/// </summary>
internal sealed class ElementRule(
    int coreCode,
    int attributeCode,
    int childCode,
    params AttributeRule[] attributes
)
{
    public int CoreCode => coreCode;
    public int AttributeCode => attributeCode;
    public int ChildCode => childCode;
    public AttributeRule[] Attributes => attributes;
    public List<ChildRule> Children { get; } = [];

    /// <summary>Whether children may repeat.</summary>
    public bool IsList { get; init; }

    public int? EmptyCode { get; init; }

    /// <summary>Whether a curve may stand in for the bounding box.</summary>
    public bool TakesCurve { get; init; }

    /// <summary>The rule against a metaidRef and a plain reference that name different things.</summary>
    public int? ConflictCode { get; init; }

    /// <summary>For an element whose kind is given by xsi:type, the rule for each kind.</summary>
    public Dictionary<string, ElementRule>? Kinds { get; init; }

    public ElementRule With(params ChildRule[] children)
    {
        Children.AddRange(children);
        return this;
    }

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
