using SbmlTools.Text;

namespace SbmlTools.Model;

/// <summary>(multiplier × 10^scale × kind)^exponent.</summary>
internal sealed record UnitFactor(string? Kind, double Exponent = 1, double Scale = 0, double Multiplier = 1)
{
    /// <summary>Level 1 allows "liter" and "meter" too.</summary>
    public static string InBritishSpelling(string kind) =>
        kind.Replace("liter", "litre").Replace("meter", "metre");

    public override string ToString() =>
        $"({Numbers.Exact(Multiplier)}e{Numbers.Exact(Scale)} {InBritishSpelling(Kind ?? "")})^{Numbers.Exact(Exponent)}";
}
