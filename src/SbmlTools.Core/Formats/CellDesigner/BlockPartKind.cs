namespace SbmlTools.Formats.CellDesigner;

internal enum BlockPartKind
{
    Residue,
    Modifier,
    BindingSite,
    EffectSite,
    Degradation,
    Operator,
    Link,
}
