# Runs in the editor, as the root of the open scene, and prints a pixel of the 3D view: with the
# fog, after a change such as the Inspector makes, and without it.
@tool
extends Node3D


func _ready() -> void:
	await get_tree().process_frame
	EditorInterface.set_main_screen_editor("3D")
	await print_pixel()
	$Fog.color = Color("#20c040")
	await print_pixel()
	$Fog.free()
	await print_pixel()
	print("drawn by %s in the editor" % RenderingServer.get_current_rendering_method())
	get_tree().quit()


func print_pixel() -> void:
	for frame in 3:
		await get_tree().process_frame
		RenderingServer.force_draw()
	var image := EditorInterface.get_editor_viewport_3d().get_texture().get_image()
	print("shows ", image.get_pixelv(image.get_size() / 3).to_html(false))
