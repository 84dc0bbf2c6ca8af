namespace SbmlTools.Model;

internal enum RegionKind
{
    ModificationSite,
    BindingRegion,
    ProteinBindingDomain,
    CodingRegion,
    RegulatoryRegion,
    TranscriptionStartLeft,
    TranscriptionStartRight,
}
