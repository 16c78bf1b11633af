' Starts xlwings' server. Every setting comes from the add-in's own sheet, so no workbook and no
' file beside one can choose the interpreter or add to its import path.
Option Explicit
Option Private Module

#If Win64 Then
Private Const DLL_NAME As String = "xlwings64-$version.dll"
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings64-$version.dll" _
    (ByRef result As Variant, ByVal launch As String, ByVal mode As Long) As Long
#Else
Private Const DLL_NAME As String = "xlwings32-$version.dll"
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings32-$version.dll" _
    (ByRef result As Variant, ByVal launch As String, ByVal mode As Long) As Long
#End If
Private Declare PtrSafe Function LoadLibraryW Lib "kernel32" (ByVal file As LongPtr) As LongPtr

Private Const SECONDS_BEFORE_RETRY As Long = 60

Private running As Object
Private failedAt As Date
Private hasFailed As Boolean

' Nothing, if Python does not start. That is said once, and not tried again for every cell.
Public Function XleServer() As Object
    If running Is Nothing Then
        If Not hasFailed Or Abs(Now - failedAt) * 86400 >= SECONDS_BEFORE_RETRY Then StartServer
    End If
    Set XleServer = running
End Function

Public Sub XleForgetServer()
    Set running = Nothing
End Sub

' A button always tries, and handles the error itself.
Public Function XleStartedServer() As Object
    If running Is Nothing Then Connect
    Set XleStartedServer = running
End Function

Private Sub Connect()
    Dim result As Variant
    If Not Loaded(XleSetting("dll folder")) Then
        If Not Loaded(XleSetting("second dll folder")) Then Err.Raise 1000, , DLL_NAME
    End If
    If XLPyDLLActivateAuto(result, XleSetting("command"), 1) <> 0 Then Err.Raise 1000, , result
    Set running = result
End Sub

Private Sub StartServer()
    On Error GoTo Failed
    Connect
    Exit Sub
Failed:
    Complain Err.Description
End Sub

Private Sub Complain(ByVal cause As String)
    If Not hasFailed Then MsgBox XleSetting("advice") & vbLf & vbLf & cause, vbCritical, "xlemissions"
    hasFailed = True
    failedAt = Now
End Sub

Private Function Loaded(ByVal folder As String) As Boolean
    Dim file As String
    file = folder & "\" & DLL_NAME
    Loaded = LoadLibraryW(StrPtr(file)) <> 0
End Function

Public Function XleSetting(ByVal key As String) As String
    Dim down As Long
    With ThisWorkbook.Worksheets(1)
        For down = 1 To $settings
            If .Cells(down, 1).Value2 = key Then
                XleSetting = .Cells(down, 2).Value2
                Exit Function
            End If
        Next down
    End With
End Function
