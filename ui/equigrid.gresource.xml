<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/equigrid/Equigrid">
    <file>export-dialog.ui</file>
    <file>finder.ui</file>
    <file alias="gtk/help-overlay.ui">help-overlay.ui</file>
    <file>help.ui</file>
    <file>inspector.ui</file>
    <file>presentation.ui</file>
    <file>quick-edit.ui</file>
    <file>canvas-editor.ui</file>
    <file>scenario-page.ui</file>
    <file>series-page.ui</file>
    <file>study-page.ui</file>
    <file>advice-card.ui</file>
    <file>plan-card.ui</file>
    <file>summary.ui</file>
    <file>time-panel.ui</file>
    <file>welcome.ui</file>
    <file>window.ui</file>
    <file>style.css</file>
    <file alias="icons/scalable/actions/eg-area-symbolic.svg">icons/eg-area-symbolic.svg</file>
    <file alias="icons/scalable/actions/eg-link-symbolic.svg">icons/eg-link-symbolic.svg</file>
    <file alias="icons/scalable/actions/eg-note-symbolic.svg">icons/eg-note-symbolic.svg</file>
    <file alias="icons/scalable/actions/eg-plan-symbolic.svg">icons/eg-plan-symbolic.svg</file>
    <file alias="icons/scalable/actions/eg-select-symbolic.svg">icons/eg-select-symbolic.svg</file>
    <file alias="icons/scalable/actions/eg-sink-symbolic.svg">icons/eg-sink-symbolic.svg</file>
    <file alias="icons/scalable/actions/eg-source-symbolic.svg">icons/eg-source-symbolic.svg</file>
    <file alias="icons/scalable/actions/eg-switch-symbolic.svg">icons/eg-switch-symbolic.svg</file>
    <file alias="icons/scalable/actions/content-loading-symbolic.svg">icons/content-loading-symbolic.svg</file>
    <file alias="icons/scalable/actions/open-menu-symbolic.svg">icons/open-menu-symbolic.svg</file>
    <file alias="icons/scalable/actions/pan-down-symbolic.svg">icons/pan-down-symbolic.svg</file>
    <file alias="icons/scalable/actions/sidebar-show-right-symbolic.svg">icons/sidebar-show-right-symbolic.svg</file>
    <file alias="icons/scalable/actions/view-more-symbolic.svg">icons/view-more-symbolic.svg</file>
    <file alias="icons/scalable/actions/view-pin-symbolic.svg">icons/view-pin-symbolic.svg</file>
    <file alias="icons/scalable/apps/org.equigrid.Equigrid.svg">icons/org.equigrid.Equigrid.svg</file>
    <file>examples/campus.graphml</file>
    <file>examples/controller.graphml</file>
    <file>examples/island.graphml</file>
    <file>examples/overloaded.graphml</file>
    <file>examples/paper-figure.graphml</file>
    <file>examples/village.graphml</file>
  </gresource>
</gresources>
