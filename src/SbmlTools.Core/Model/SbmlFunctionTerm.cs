using SbmlTools.Model;

namespace SbmlTools;

/// <summary>A level that the outputs of a transition take when a condition holds.</summary>
public sealed class SbmlFunctionTerm
{
    internal SbmlFunctionTerm(int? resultLevel, StoredFormula? maths)
    {
        ResultLevel = resultLevel;
        Maths = maths;
    }

    public int? ResultLevel { get; }

    /// <summary>The condition as infix text.</summary>
    public string? Formula => Maths?.Text;

    internal StoredFormula? Maths { get; }

    public override string ToString() => FormattableString.Invariant($"{ResultLevel} if {Formula}");
}
