using System.Xml.Linq;
using SbmlTools.Markup;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>
/// Level 2 Versions 1 to 3 to Version 4, which dropped some attributes and is stricter about notes and
/// annotations.
/// </summary>
internal sealed class FromEarlyLevel2(LevelChange change)
{
    private static readonly XNamespace Wrapper = "urn:sbmltools:annotations:1";

    private readonly SbmlFile file = change.File;

    public void Apply()
    {
        file.SetLevel(2, 4);
        foreach (var element in change.All("kineticLaw", "event"))
        {
            change.Drop(element, "timeUnits", "time units on a rate or an event", harmless: "time");
            change.Drop(element, "substanceUnits", "substance units on a rate", harmless: "substance");
        }
        foreach (var species in change.All("species"))
            change.Drop(species, "spatialSizeUnits", "spatial size units on a species", harmless: "volume");
        foreach (var unit in change.All("unit"))
        {
            change.Drop(unit, "offset", "units with an offset", harmless: "0");
            if (!"celsius".Equals(unit.Get("kind"), StringComparison.OrdinalIgnoreCase))
                continue;
            unit.SetAttributeValue("kind", "kelvin");
            change.Lose("degrees Celsius, which became kelvin", unit);
        }
        XhtmlNotes.Repair(file);
        foreach (var annotation in file.Components().Elements(file.Core + "annotation"))
            SeparateNamespaces(annotation);
    }

    /// <summary>
    /// An annotation may now hold one element of each foreign namespace. The others go into a wrapper,
    /// unchanged.
    /// </summary>
    private void SeparateNamespaces(XElement annotation)
    {
        HashSet<XNamespace> seen = [XNamespace.None, file.Core];
        List<XNode> extra = [];
        foreach (var node in annotation.Nodes())
        {
            if (node is XElement element && !seen.Add(element.Name.Namespace))
                extra.Add(element);
            else if (node is XText text && !string.IsNullOrWhiteSpace(text.Value))
                extra.Add(text);
        }
        if (extra.Count == 0)
            return;
        extra.Remove();
        annotation.Insert(new XElement(Wrapper + SbmlNamespaces.WrapperName, extra));
    }
}
