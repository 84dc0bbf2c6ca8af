using SbmlTools.Diagnostics;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// An element of SBML or of a package, with no more of it than the rules ask about: its attributes as they
/// were written, its children and its formula. It is a view of one row of a table.
/// </summary>
internal readonly record struct Component(ComponentTable Table, int Index)
{
    public ElementSchema Schema => Row.Schema;

    /// <summary>The name that Level 3 has for it.</summary>
    public string Name => Row.Schema.Name;

    /// <summary>The name that the file has for it.</summary>
    public string Tag => Row.Tag;

    public SourcePosition Position => Row.Position;
    public bool IsRoot => Row.Parent == ComponentTable.None;

    /// <summary>The root has none, and must not be asked.</summary>
    public Component Parent => new(Table, Row.Parent);

    /// <summary>The element that holds the list that this is in.</summary>
    public Component Owner => Parent.Parent;

    public int ChildCount => Row.ChildCount;
    public int ValueCount => Row.ValueCount;
    public MathNode? Math => Table.Formulas.GetValueOrDefault(Index);
    public string? Id => this["id"];

    /// <summary>What a rule or an assignment sets.</summary>
    public string? Variable => this["variable"];

    private ref ComponentRow Row => ref Table.Rows[Index];

    /// <summary>Null if the attribute is missing or empty, or this level has none such.</summary>
    public string? this[string key] => FindValue(key) is { } index ? ValueAt(index) : null;

    public AttributeSchema AttributeAt(int index) => Schema.Attributes[Stored(index).Attribute];

    public string ValueAt(int index) => Table.Decode(Stored(index).Text);

    public bool Has(string key) => FindValue(key) is not null;

    public bool? Flag(string key) => this[key] is { } text ? AttributeSyntax.ParseFlag(text) : null;

    public double? Number(string key) =>
        FindValue(key) is { } index ? Table.ParseNumber(Stored(index).Text) : null;

    public void SetMath(MathNode formula) => Table.Formulas[Index] = formula;

    public IEnumerable<Component> Children()
    {
        for (var child = Index + 1; child < Row.End; child = Table.Rows[child].End)
            yield return new Component(Table, child);
    }

    public Component? Child(string name)
    {
        for (var child = Index + 1; child < Row.End; child = Table.Rows[child].End)
        {
            if (Table.Rows[child].Schema.Name == name)
                return new Component(Table, child);
        }
        return null;
    }

    /// <summary>The children of one of its lists.</summary>
    public IEnumerable<Component> Items(string list) => Child(list)?.Children() ?? [];

    public bool HasItems(string list) => Child(list)?.ChildCount > 0;

    public override string ToString() => Tag;

    private StoredValue Stored(int index) => Table.Values[Row.FirstValue + index];

    private int? FindValue(string key)
    {
        ref var row = ref Row;
        var attributes = row.Schema.Attributes;
        for (var i = 0; i < row.ValueCount; i++)
        {
            if (attributes[Table.Values[row.FirstValue + i].Attribute].Key == key)
                return i;
        }
        return null;
    }
}
