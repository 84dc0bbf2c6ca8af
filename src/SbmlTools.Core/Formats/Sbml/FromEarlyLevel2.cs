using System.Xml.Linq;

namespace SbmlTools.Formats.Sbml;

/// <summary>Level 2 Versions 1 to 3 to Version 4, which dropped some attributes and is stricter about notes and annotations.</summary>
internal sealed class FromEarlyLevel2(LevelChange change)
{
    private static readonly XNamespace Wrapper = "urn:sbmltools:annotations:1";

    private readonly SbmlFile file = change.File;

    public void Apply()
    {
        file.SetLevel(2, 4);
        foreach (var element in change.All("kineticLaw", "event"))
        {
            change.Drop(element, "timeUnits", "time units on a rate or an event", "time");
            change.Drop(element, "substanceUnits", "substance units on a rate", "substance");
        }
        foreach (var species in change.All("species"))
            change.Drop(species, "spatialSizeUnits", "spatial size units on a species", "volume");
        foreach (var unit in change.All("unit"))
        {
            change.Drop(unit, "offset", "units with an offset", "0");
            if (!"celsius".Equals(unit.Get("kind"), StringComparison.OrdinalIgnoreCase))
                continue;
            unit.SetAttributeValue("kind", "kelvin");
            change.Lose("degrees Celsius, which became kelvin", unit);
        }
        foreach (var component in file.Components())
        {
            if (component.Element(file.Core + "notes") is { } notes)
                MakeXhtml(notes);
            if (component.Element(file.Core + "annotation") is { } annotation)
                SeparateNamespaces(annotation);
        }
    }

    private void MakeXhtml(XElement notes)
    {
        foreach (var element in notes.Descendants().Where(e => e.Name.Namespace == file.Core || e.Name.Namespace == XNamespace.None))
        {
            element.Name = SbmlNamespaces.Xhtml + element.Name.LocalName;
            element.SetAttributeValue("xmlns", null);
        }
        var isWhole = notes.Elements().ToList() is [{ Name.LocalName: "body" }]
            || (notes.Elements().ToList() is [{ Name.LocalName: "html" } page] && page.Child("head").Child("title") is not null && page.Child("body") is not null);
        if (isWhole && notes.Nodes().OfType<XText>().All(text => string.IsNullOrWhiteSpace(text.Value)))
            return;
        var content = notes.Nodes().SelectMany(node => node is XElement { Name.LocalName: "html" or "body" } whole ? (whole.Child("body") ?? whole).Nodes() : [node]).ToList();
        notes.ReplaceNodes(new XElement(SbmlNamespaces.Xhtml + "body", content));
    }

    /// <summary>An annotation may now hold one element of each foreign namespace. The others go into a wrapper, unchanged.</summary>
    private void SeparateNamespaces(XElement annotation)
    {
        HashSet<XNamespace> seen = [XNamespace.None, file.Core];
        var extra = annotation.Nodes().Where(node => node is XElement e ? !seen.Add(e.Name.Namespace) : node is XText text && !string.IsNullOrWhiteSpace(text.Value)).ToList();
        if (extra.Count == 0)
            return;
        extra.Remove();
        annotation.Insert(new(Wrapper + SbmlNamespaces.WrapperName, extra));
    }
}
