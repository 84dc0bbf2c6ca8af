namespace SbmlTools.Maths;

internal abstract record Formula;

/// <summary>A number, as the file wrote it.</summary>
internal sealed record Literal(string Text) : Formula;

internal sealed record Symbol(string Name) : Formula;

/// <summary>An operator or a function, by its MathML name, applied to arguments.</summary>
internal sealed record Call(string Name, IReadOnlyList<Formula> Arguments) : Formula
{
    public Call(string name, params Formula[] arguments)
        : this(name, (IReadOnlyList<Formula>)arguments) { }
}
