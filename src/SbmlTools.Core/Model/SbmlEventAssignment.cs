using SbmlTools.Model;

namespace SbmlTools;

/// <summary>One value that an event sets.</summary>
public sealed class SbmlEventAssignment
{
    internal SbmlEventAssignment(string variable, StoredFormula? maths)
    {
        Variable = variable;
        Maths = maths;
    }

    /// <summary>The id of what it sets.</summary>
    public string Variable { get; }

    /// <summary>The new value as infix text.</summary>
    public string? Formula => Maths?.Text;

    internal StoredFormula? Maths { get; }

    public override string ToString() => $"{Variable} = {Formula}";
}
