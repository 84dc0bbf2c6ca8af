namespace SbmlTools.Model;

/// <summary>One term of an objective or of a constraint on fluxes.</summary>
/// <param name="Coefficient">A number, or the id of a parameter.</param>
/// <param name="Factors">The ids of one flux or, in a quadratic term, of two.</param>
internal sealed record FluxTerm(string Coefficient, IReadOnlyList<string> Factors)
{
    public static string Sum(IEnumerable<FluxTerm> terms) => string.Join(" + ", terms);

    public override string ToString()
    {
        var product = string.Join(" * ", Factors);
        return Coefficient == "1" ? product : $"{Coefficient} * {product}";
    }
}
