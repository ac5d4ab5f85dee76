import QtQuick
import QtQuick.Window
import QtWebEngine

Window {
    width: 1000
    height: 700
    visible: true

    WebEngineView {
        anchors.fill: parent
        focus: true
        url: "about:blank"
    }
}
