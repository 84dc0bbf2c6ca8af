using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Markup;
using SbmlTools.Notation;
using SbmlTools.Text;
using SbmlTools.Xml;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.Sbgn;

/// <summary>Writes layouts as the maps of an SBGN-ML 0.3 file.</summary>
internal static class SbgnWriter
{
    public static XDocument Write(Conversion conversion)
    {
        // A side view is of the same things again, or of nothing in the model, and would be read as more of the network.
        var layouts = conversion
            .Layouts.Where((layout, i) => i == 0 || (!layout.IsAuxiliary && layout.Glyphs.Count > 0))
            .ToList();
        conversion.Log.Lost(
            DiagnosticCode.LayoutLoss,
            "Side views of the diagram were left out",
            conversion.Layouts.Except(layouts).Where(l => l.Glyphs.Count > 0).Select(l => l.Id)
        );
        var (ids, views) = (new IdPool(), layouts.ConvertAll(l => new DiagramView(l)));
        var maps = views.ConvertAll(view => new SbgnMapWriter(new(view, ids), conversion).Write());
        var written = maps.SelectMany(map => map.DescendantsAndSelf()).Select(e => e.Get("id")).ToHashSet();
        maps.SelectMany(map => map.Descendants())
            .Attributes()
            .Where(a => a.Name.LocalName is "mapRef" or "tagRef" && !written.Contains(a.Value))
            .Remove();

        UndrawnContent.ReportLoss(conversion, views, UndrawnContent.UndrawnCompartment.LivesOnAsId);
        conversion.Log.Lost(
            DiagnosticCode.MeaningLoss,
            "The notes of proteins, genes and RNAs, apart from their species, were left out",
            conversion
                .Model.Species.Concat(conversion.Model.Components)
                .Select(s => s.Molecule)
                .Distinct()
                .Where(m => m?.Notes is not null)
                .Select(m => m!.Id)
        );
        return ToDocument(new(SbgnMarkup.Namespace + "sbgn", maps));
    }
}
