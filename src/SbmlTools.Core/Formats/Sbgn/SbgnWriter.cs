using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Markup;
using SbmlTools.Notation;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbgn;

/// <summary>Writes layouts as the maps of an SBGN-ML 0.3 file.</summary>
internal static class SbgnWriter
{
    public static XDocument Write(Conversion conversion)
    {
        var ids = new IdPool();
        var views = WithoutSideViews(conversion).ConvertAll(layout => new DiagramView(layout));
        var maps = views.ConvertAll(view => new SbgnMapWriter(new SbgnMarkup(view, ids), conversion).Write());
        RemoveDanglingReferences(maps);

        UndrawnContent.ReportLoss(conversion, views, UndrawnContent.UndrawnCompartment.LivesOnAsId);
        ReportNotesOfMolecules(conversion);
        return XmlEditing.ToDocument(SbgnMarkup.Element("sbgn", maps));
    }

    /// <summary>
    /// A side view is of the same things again, or of nothing in the model, and would be read as more of the
    /// network.
    /// </summary>
    private static List<SbmlLayout> WithoutSideViews(Conversion conversion)
    {
        // The main layout comes first, and is written whatever it is.
        var others = conversion
            .Layouts.Skip(1)
            .Where(layout => !layout.IsAuxiliary && layout.Glyphs.Count > 0);
        List<SbmlLayout> kept = [.. conversion.Layouts.Take(1), .. others];
        var lost = conversion.Layouts.Except(kept).Where(layout => layout.Glyphs.Count > 0);
        conversion.Log.Lost(
            DiagnosticCode.LayoutLoss,
            "Side views of the diagram were left out",
            lost.Select(layout => layout.Id)
        );
        return kept;
    }

    /// <summary>A submap or a terminal may name a map or a tag that is not in this file.</summary>
    private static void RemoveDanglingReferences(List<XElement> maps)
    {
        var written = maps.DescendantsAndSelf().Select(element => element.Get("id")).ToHashSet();
        var references = maps.Descendants()
            .Attributes()
            .Where(attribute => attribute.Name.LocalName is "mapRef" or "tagRef");
        references.Where(reference => !written.Contains(reference.Value)).Remove();
    }

    private static void ReportNotesOfMolecules(Conversion conversion)
    {
        var model = conversion.Model;
        var molecules = model
            .Species.Concat(model.Components)
            .Select(species => species.Molecule)
            .OfType<SbmlMolecule>()
            .Distinct();
        conversion.Log.Lost(
            DiagnosticCode.MeaningLoss,
            "The notes of proteins, genes and RNAs, apart from their species, were left out",
            molecules.Where(molecule => molecule.Notes is not null).Select(molecule => molecule.Id)
        );
    }
}
