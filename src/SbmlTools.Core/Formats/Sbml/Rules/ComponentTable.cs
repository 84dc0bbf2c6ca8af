using SbmlTools.Diagnostics;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// The components of a document, as rows in the order of the file. A large model has hundreds of thousands,
/// and as objects they would cost more in garbage collection than all the checks do. So a value stays a range
/// of the file's bytes until it is asked for.
/// </summary>
internal sealed class ComponentTable(XmlTexts texts)
{
    public const int None = -1;

    public ChunkedList<ComponentRow> Rows { get; } = new();
    public ChunkedList<StoredValue> Values { get; } = new();
    public Dictionary<int, MathNode> Formulas { get; } = [];

    public Component Add(ElementSchema schema, string tag, Component? parent, SourcePosition position)
    {
        var number = Rows.Count;
        Rows.Add(new ComponentRow(schema, tag, parent?.Index ?? None, position, Values.Count));
        if (parent is { } owner)
            Rows[owner.Index].ChildCount++;
        return new Component(this, number);
    }

    /// <summary>Gives a value to the component that was added last.</summary>
    public void AddValue(int attribute, ByteRange text)
    {
        Values.Add(new StoredValue(attribute, text));
        Rows[Rows.Count - 1].ValueCount++;
    }

    /// <summary>Marks that the rows after a component, up to now, are what it holds.</summary>
    public void Close(Component element) => Rows[element.Index].End = Rows.Count;

    public string Decode(ByteRange text) => texts.Decode(text, isAttribute: true);

    public double? ParseNumber(ByteRange text) =>
        texts.TryNumber(text, out var value) ? value : AttributeSyntax.ParseNumber(Decode(text));
}

internal record struct ComponentRow(
    ElementSchema Schema,
    string Tag,
    int Parent,
    SourcePosition Position,
    int FirstValue
)
{
    public int ValueCount { get; set; }
    public int ChildCount { get; set; }

    /// <summary>The first row that is not inside this one.</summary>
    public int End { get; set; }
}

/// <summary>The value of an attribute, which is known by its place in its element's schema.</summary>
internal readonly record struct StoredValue(int Attribute, ByteRange Text);
