using System.Xml.Linq;

namespace SbmlTools.Formats.Sbml.Comp;

/// <summary>An element as a model sees it: through some submodels, from the outside in.</summary>
internal sealed record Place(IReadOnlyList<XElement> Submodels, XElement Element)
{
    public Place Within(IEnumerable<XElement> outer) => new([.. outer, .. Submodels], Element);

    public bool Equals(Place? other) => Element == other?.Element && Submodels.SequenceEqual(other.Submodels);

    public override int GetHashCode() => HashCodeOf(Submodels.Append(Element));

    private static int HashCodeOf(IEnumerable<XElement> elements) =>
        elements.Aggregate(0, (hash, element) => unchecked(31 * hash + element.GetHashCode()));
}

/// <summary>What a port, a deletion or a replacement points to.</summary>
/// <param name="Final">The element that is meant.</param>
/// <param name="Direct">The port through which the last step went, or else the same element.</param>
internal sealed record Target(Place Final, Place Direct)
{
    public XElement Element => Final.Element;

    public Target Within(IReadOnlyList<XElement> outer) => new(Final.Within(outer), Direct.Within(outer));
}
