using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Markup;

/// <summary>A diagram format that lives inside SBML. One instance reads one file.</summary>
internal interface ISbmlExtension
{
    /// <summary>Is offered each element that SBML core does not define, in an annotation or not.</summary>
    /// <param name="xml">The cursor, on the element.</param>
    /// <param name="model">The model being read.</param>
    /// <param name="owner">The model, element or participant that holds it.</param>
    /// <returns>Whether the element belongs to this format.</returns>
    bool TryRead(XmlCursor xml, Network model, object owner);

    /// <summary>Called when the whole file has been read, since a diagram may come before its model.</summary>
    IReadOnlyList<SbmlLayout> Finish(Network model);
}
